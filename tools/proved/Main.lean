import Proved.Theorem
import Proved.Read.Evidence
import Proved.Read.Own
import Proved.Read.Prime
/-! `gbref-proved-checker`: reads the files, and runs `check`. This file is outside the proof. -/
open Proved Json

/-- An error here is a rejection, and one in `Read` is a malformed file. -/
abbrev Outcome := Except String Unit

/-- The user's own file must state the same problem, and the same basis if it has one. Its basis is
blamed only once the certificate is known to be right. -/
def compareOwn (p : Nat) (names : List String) (stated : Problem (Scalar p) names.length)
    (basis : List (Polynomial (Scalar p) names.length)) (checked : Unit → Outcome)
    (file : ByteArray) : Read Outcome := do
  let file ← Json.parse file
  let json ← ownProblem file
  let another (what : String) := s!"the certificate is about another problem: the {what} differ"
  if (← json.field "characteristic" integer (some 0)) ≠ p then return throw (another "fields")
  if (← json.field "variables" readVariables) ≠ names then return throw (another "variables")
  let own ← readProblem p (.of names) json (some (unitRows _ 1))
  let ownBasis ← file.field "basis" (listOf (readPolynomial p (.of names))) basis
  return do sameProblem own stated; checked (); sameBasis ownBasis basis

/-- Fails if a file is malformed, and otherwise gives the verdict. -/
def judge (file : ByteArray) (problemFile : Option ByteArray) : Read Outcome := do
  let json ← Json.parse file
  json.onlyKeys certificateKeys
  json.field "problem" (onlyKeys problemKeys)
  let characteristic ← json.field "problem" (field · "characteristic" integer)
  let p := characteristic.toNat
  -- That is gbref's own limit. Far beyond it, the test for a prime would take days.
  expect (p < 10 ^ 10000) "problem: characteristic: it has more than 10,000 digits"
  unless characteristic = 0 ∨ isProbablePrime p do
    return throw "the characteristic is not 0 or a prime"
  let names ← json.field "problem" (field · "variables" readVariables)
  let variables := Variables.of names
  let problem ← json.field "problem" (readProblem p variables)
  let basis ← json.field "basis" (listOf (readPolynomial p variables))
  let evidence ← readEvidence (readPolynomial p variables) json basis
  let checked (_ : Unit) := check problem basis evidence
  let some file := problemFile | return checked ()
  (compareOwn p names problem basis checked file).mapError ("in the file of --problem: " ++ ·)

def load (path : String) : IO ByteArray := do
  try if path = "-" then (← IO.getStdin).readBinToEnd else IO.FS.readBinFile path
  catch error => throw (.userError s!"{path}: cannot read: {error}")

def run (path : String) (problemPath : Option String) : IO UInt8 := do
  match judge (← load path) (← problemPath.mapM load) with
  | .ok (.ok ()) => IO.println "accepted" *> pure 0
  | .ok (.error why) => IO.println s!"rejected: {why}" *> pure 1
  | .error why => throw (.userError s!"{path}: malformed: {why}")

def usage := "Usage: gbref-proved-checker FILE [--problem FILE], with - for standard input.
Checks what `gbref certify` wrote, and that it is about the problem or fixture named.
Exit status: 0 accepted, 1 rejected, 2 malformed, 3 out of memory."

def dispatch : List String → IO UInt8
  | ["--help"] => IO.println usage *> pure 0
  | [path] => run path none
  | ["--problem", problem, path] | [path, "--problem", problem] =>
    if path = "-" ∧ problem = "-" then throw (.userError usage) else run path problem
  | _ => throw (.userError usage)

def main (arguments : List String) : IO Unit := do
  let status ← try dispatch arguments <* (← IO.getStdout).flush
    catch error => (IO.eprintln error <|> pure ()) *> pure 2
  IO.Process.forceExit status  -- Any other ending is taken by limits.c for a lack of memory.
