import Std.Data.HashMap
import Proved.Spec
import Proved.Read.Names
import Proved.Read.Values
/-! Problems and polynomials in canonical spelling. The theorem is about what this file returns. -/
namespace Proved
open Json

def readVersion : Json → Read Nat
  | .natural 1 => pure 1
  | .natural 2 => pure 2
  | json => do
    if let .real x := json then if x == 1 || x == 2 then return x.toUInt8.toNat
    throw "this checker reads versions 1 and 2"

def readRow (n : Nat) (json : Json) : Read (Vector Int n) := do
  let entries ← json.arrayOf integer
  if h : entries.size = n then return ⟨entries, h⟩ else throw "a row has the wrong length"

def unitRows (n : Nat) (entry : Int) : Matrix n :=
  (List.finRange n).map fun (i : Fin n) => (0 : Vector Int n).set i entry

partial def readOrder (n : Nat) (json : Json) : Read (Matrix n) := do
  if json matches .string "lex" then return unitRows n 1
  if json matches .string "deglex" then return .replicate n 1 :: unitRows n 1
  if json matches .string "degrevlex" then return .replicate n 1 :: (unitRows n (-1)).reverse
  if (json.find? "matrix").isSome then
    json.onlyKeys ["matrix"]
    return ← json.field "matrix" (listOf (readRow n))
  if (json.find? "weights").isSome then
    json.onlyKeys ["weights", "then"]
    return (← json.field "weights" (readRow n)) :: (← json.field "then" (readOrder n))
  expect (json.find? "blocks").isSome "expected lex, deglex, degrevlex, a matrix, weights or blocks"
  json.onlyKeys ["blocks"]
  let mut rows : Matrix n := []
  let mut offset := 0
  for block in ← json.field "blocks" (listOf pure) do
    block.onlyKeys ["size", "order"]
    let size := (← block.field "size" integer).toNat
    expect (0 < size ∧ offset + size ≤ n) "the blocks do not fit the variables"
    rows := rows ++ (← block.field "order" (readOrder size)).map fun row =>
      .ofFn fun i => if i < offset then 0 else row[i - offset]?.getD 0
    offset := offset + size
  expect (offset = n) "the blocks do not fit the variables"
  return rows

def readVariables (json : Json) : Read (List String) := do
  let names ← json.listOf fun item => do
    let name ← item.text
    expect (isName name) s!"{excerpt name} cannot name a variable"
    return name
  expect (names.length ≤ 1000) "there are more than 1000"
  expect names.Nodup "a name is repeated"
  return names

abbrev Variables (n : Nat) := Std.HashMap String (Fin n)

def Variables.of (names : List String) : Variables names.length :=
  .ofList (names.zip (List.finRange _))

variable {n : Nat} (p : Nat) (variables : Variables n)

def Variables.find (name : String) : Read (Fin n) :=
  match variables[name]? with
  | some i => pure i
  | none => throw s!"{excerpt name} is an unknown variable, or is not in canonical spelling"

/-- The denominator is 1 unless `p` is 0. -/
def fraction (numerator : Int) (denominator : Nat) : (p : Nat) → Scalar p
  | 0 => mkRat numerator denominator
  | p + 1 => Fin.ofNat (p + 1) (numerator % (p + 1 : Nat)).toNat

/-- Such as `3/2*x^2*y`. -/
def readTerm (sign : Int) (term : String.Slice) : Read (Scalar p × Monomial n) := do
  let mut numerator := sign
  let mut denominator := 1
  let mut monomial : Monomial n := 0
  for factor in (((term.dropWhile ' ').dropEndWhile ' ').split '*').toList do
    let isNumber := factor.startsWith Char.isDigit
    let (first, second) ← match (factor.split (if isNumber then '/' else '^')).toList with
      | [first] => pure (first, 1)
      | [first, second] => (first, ·) <$> natural second
      | _ => throw s!"{excerpt factor} is not in canonical spelling"
    if isNumber then
      expect (if p = 0 then second ≠ 0 else second = 1)
        "a denominator is zero, or stands in a finite field"
      numerator := numerator * (← natural first)
      denominator := denominator * second
    else
      let i ← variables.find first.copy
      monomial := monomial.set i (monomial[i] + second)
  return (fraction numerator denominator p, monomial)

def readPolynomial (json : Json) : Read (Polynomial (Scalar p) n) := do
  let text ← json.text
  let mut terms := #[]
  for (run, i) in (text.split '+').toList.zipIdx do
    for (term, j) in (run.split '-').toList.zipIdx do
      let precedesFirstSign := i = 0 ∧ j = 0 ∧ text.startsWith '-'
      unless precedesFirstSign do
        terms := terms.push (← readTerm p variables (if j = 0 then 1 else -1) term)
  return terms.toList

/-- `order` stands in if the problem names none. -/
def readProblem (json : Json) (order : Option (Matrix n) := none) : Read (Problem (Scalar p) n) :=
  return {
    order := ← json.field "order" (readOrder n) order
    generators := ← json.field "generators" (listOf (readPolynomial p variables))
    eliminate := ← json.field "eliminate" (listOf (text >=> variables.find)) (some []) }

end Proved
