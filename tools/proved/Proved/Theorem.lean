import Proved.Spec
import Proved.Proof.Check
import Proved.Proof.Same
import Proved.Proof.Unique
/-!
# The checker and its theorems

The files under `Proof/` need not be read: Lean confirms that they prove the statements below, and
every notion in their conclusions is defined in `Spec.lean`.
-/
namespace Proved

/-- Accepts, or says why not. This is the function that `gbref-proved-checker` runs. -/
def check {p n : Nat} (problem : Problem (Scalar p) n) (basis : List (Polynomial (Scalar p) n))
    (evidence : Evidence (Scalar p) n) : Except String Unit :=
  checkAll problem basis evidence

/-- If `check` accepts, on whatever evidence, then the problem's order is a term order, and the
basis is the reduced Gröbner basis of its ideal, or of its elimination ideal, for that order. -/
theorem check_sound {p n : Nat} (problem : Problem (Scalar p) n)
    (basis : List (Polynomial (Scalar p) n)) (evidence : Evidence (Scalar p) n) :
    check problem basis evidence = .ok () → Solves problem basis :=
  checkAll_sound

/-- Compares the problem of `--problem` with the one that the certificate states. -/
def sameProblem {p n : Nat} (own stated : Problem (Scalar p) n) : Except String Unit :=
  compareProblems own stated

theorem sameProblem_sound {p n : Nat} (own stated : Problem (Scalar p) n)
    (basis : List (Polynomial (Scalar p) n)) :
    sameProblem own stated = .ok () → Solves stated basis → Solves own basis :=
  compareProblems_sound

/-- Compares the basis of a fixture with the one that the certificate states. -/
def sameBasis {p n : Nat} (own stated : List (Polynomial (Scalar p) n)) : Except String Unit :=
  compareBases own stated

theorem sameBasis_sound {p n : Nat} (problem : Problem (Scalar p) n)
    (own stated : List (Polynomial (Scalar p) n)) :
    sameBasis own stated = .ok () → Solves problem stated → Solves problem own :=
  compareBases_sound

/-- The specification leaves no choice: two solutions of a problem have the same elements. -/
theorem solves_unique {p n : Nat} (problem : Problem (Scalar p) n)
    (one other : List (Polynomial (Scalar p) n)) :
    Solves problem one → Solves problem other → ∀ g ∈ one, ∃ h ∈ other, coeff g = coeff h :=
  fun first second _ => first.subset second

end Proved
