-- Macaulay2 1.21 prints coefficients wrongly for primes above 2^32. The value is right, and so the
-- printed polynomial does not read back: the last line is false.
R = ZZ/4294967311[x];
f = (gens gb ideal(2*x + 1))_(0, 0);
print toExternalString f;
print(2*f == 2*x + 1);
print(value toExternalString f == f);
