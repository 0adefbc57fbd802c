/-! The names that gbref takes for variables. Any other, such as `x²`, could be read in two ways.
Each function takes something off the front of a name, and gives the rest. -/
namespace Proved

def greekWords := ["alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota",
  "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi",
  "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega"]

/-- A Latin, Greek or Cyrillic letter, or one such as `\alpha`. -/
def afterLetter : List Char → Option (List Char)
  | '\\' :: rest => greekWords.findSome? (·.toList.isPrefixOf? rest)
  | c :: rest =>
    if c.isAlpha ∨ '\u00c0' ≤ c ∧ c ≤ '\u024f' ∧ c ≠ '×' ∧ c ≠ '÷' ∨ '\u0391' ≤ c ∧ c ≤ '\u0481'
    then some rest else none
  | [] => none

/-- Such as `[1,2]`. Only braces may hold letters. -/
def afterIndex (opener closer : Char) (text : List Char) : Option (List Char) := do
  let (inside, rest) := (← [opener].isPrefixOf? text).span fun c =>
    c.isDigit || c = ',' || opener = '{' && c.isAlpha
  if inside.isEmpty then none else [closer].isPrefixOf? rest

def afterPart : List Char → Option (List Char)
  | '_' :: rest => afterIndex '{' '}' rest <|> afterIndex '(' ')' rest <|> some rest
  | text@(c :: rest) =>
    if c.isDigit ∨ c = '\'' ∨ '₀' ≤ c ∧ c ≤ '₉' then some rest
    else afterLetter text <|> afterIndex '[' ']' text
  | [] => none

partial def afterParts (text : List Char) : List Char := (afterPart text).elim text afterParts

def isName (name : String) : Bool :=
  let starts := match name.toList with
    | '_' :: c :: _ => c.isAlphanum
    | text => (afterLetter text).isSome
  name.utf8ByteSize ≤ 100 && starts &&
    let rest := afterParts name.toList
    rest.isEmpty || afterIndex '(' ')' rest == some []

end Proved
