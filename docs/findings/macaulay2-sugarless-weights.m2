-- Macaulay2 1.21: with a negative weight in a global order, Sugarless returns, on some runs, an
-- element with the exponent -1. The default algorithm, on the next line, is right.
R = QQ[x, y, z, MonomialOrder => {Weights => {1,1,1}, Weights => {0,-1,0}, Weights => {1,0,0}, Lex}];
print toString gens gb(ideal(x*z + z, x*y - x), Algorithm => Sugarless);
print toString gens gb ideal(x*z + z, x*y - x);

-- With positive weights it mostly adds x^3*z, which is not in the ideal.
R = QQ[x, y, z, MonomialOrder => {Weights => {2,6,3}, Weights => {1,1,1}, Lex}];
print toString gens gb(ideal(7*x^2*y - 4*x*y*z, x*y + x*z), Algorithm => Sugarless);
print toString gens gb ideal(7*x^2*y - 4*x*y*z, x*y + x*z);
