import Proved.Proof.Check
import Proved.Read.Problem
/-! The rest of a certificate. A fault here cannot get a wrong basis accepted, because the theorem
holds for all evidence. -/
namespace Proved
open Json
variable {K : Type} {n : Nat} (polynomial : Json → Read (Polynomial K n))

def readCombination : Json → Read (Combination K n) := listOf fun
  | .list #[.natural index, factor] => (index, ·) <$> polynomial factor
  | _ => throw "a cofactor is not [index, polynomial]"

def readReason (version : Nat) (json : Json) : Read (Reason K n) :=
  match version, json with
  | 2, .string "coprime" => pure .coprime
  | 2, .natural index => pure (.link index)
  | _, _ => .combination <$> readCombination polynomial json

def readEvidence (certificate : Json) (basis : List (Polynomial K n)) : Read (Evidence K n) := do
  let version ← certificate.field "version" readVersion
  let fullBasis ← certificate.field "full_basis" (listOf polynomial) basis
  certificate.field "cofactors" fun json => do
    json.onlyKeys (["basis_in_generators", "generators_in_basis", "s_polynomials"] ++
      if version = 2 then ["lemmas", "lemmas_in_generators"] else [])
    let combinations := arrayOf (readCombination polynomial)
    return {
      fullBasis
      lemmas := ← json.field "lemmas" (listOf polynomial) (if version = 2 then none else some [])
      lemmasInGenerators :=
        ← json.field "lemmas_in_generators" combinations (if version = 2 then none else some #[])
      basisInGenerators := ← json.field "basis_in_generators" combinations
      generatorsInBasis := ← json.field "generators_in_basis" combinations
      sPolynomials := ← json.field "s_polynomials" (arrayOf (readReason polynomial version)) }

end Proved
