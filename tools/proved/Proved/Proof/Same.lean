import Proved.Proof.Bases
import Proved.Proof.Steps
/-! Comparing the user's own problem and basis with those of a certificate. -/
namespace Proved
open Lean.Grind (CommRing)
variable {K : Type} [CommRing K] [ZeroTest K] {n : Nat} {F G : List (Polynomial K n)}
  {own stated : Problem K n}

/-- Whether they are the same polynomials, in any sequence. -/
def isSameList : List (Polynomial K n) → List (Polynomial K n) → Bool
  | [], G => G.isEmpty
  | f :: F, G => G.any (isSame f) && isSameList F (G.eraseP (isSame f))

theorem isSameList_sound (h : isSameList F G) : (F.map coeff).Perm (G.map coeff) := by
  induction F generalizing G with
  | nil => simp_all [isSameList]
  | cons f F ih =>
    simp only [isSameList, Bool.and_eq_true, List.any_eq_true] at h
    obtain ⟨⟨_, member, same⟩, rest⟩ := h
    obtain ⟨g, before, after, -, same, rfl, erased⟩ := List.exists_of_eraseP member same
    rw [List.map_cons, isSame_sound same]
    exact ((ih (erased ▸ rest)).cons _).trans (List.perm_middle.map coeff).symm

omit [ZeroTest K] in
theorem exists_same (same : (F.map coeff).Perm (G.map coeff)) {f} (hf : f ∈ F) :
    ∃ g ∈ G, coeff g = coeff f :=
  List.mem_map.1 (same.subset (List.mem_map_of_mem hf))

omit [ZeroTest K] in
theorem InIdeal.of_same (same : (F.map coeff).Perm (G.map coeff)) {f} (h : InIdeal F f) :
    InIdeal G f :=
  h.trans fun _ hf =>
    have ⟨_, hg, e⟩ := exists_same same hf
    inIdeal_iff.2 (e ▸ inIdeal_iff.1 (.of_mem hg))

def compareProblems (own stated : Problem K n) : Verdict := do
  let another (what : String) := s!"the certificate is about another problem: the {what} differ"
  require (own.order = stated.order) (another "orders")
  require (own.eliminate.all (· ∈ stated.eliminate) && stated.eliminate.all (· ∈ own.eliminate))
    (another "eliminated variables")
  require (isSameList own.generators stated.generators) (another "generators")

theorem compareProblems_sound (h : (compareProblems own stated).Accepts) (solves : Solves stated G) :
    Solves own G := by
  simp only [compareProblems, accepts_bind, accepts_require, Bool.and_eq_true, List.all_eq_true,
    decide_eq_true_eq] at h
  obtain ⟨order, ⟨within, around⟩, generators⟩ := h
  have same := isSameList_sound generators
  have ideal : own.ideal = stated.ideal := funext fun f => propext
    ⟨fun h => ⟨h.1.of_same same, fun m ne i hi => h.2 m ne i (around i hi)⟩,
      fun h => ⟨h.1.of_same same.symm, fun m ne i hi => h.2 m ne i (within i hi)⟩⟩
  rwa [Solves, order, ideal]

def compareBases (F G : List (Polynomial K n)) : Verdict :=
  require (isSameList F G) "the certificate is right, but the file of --problem has another basis"

theorem compareBases_sound (h : (compareBases F G).Accepts) (solves : Solves own G) :
    Solves own F := by
  have same := isSameList_sound (accepts_require.1 h)
  obtain ⟨order, basis⟩ := solves
  refine ⟨order, fun f hf => ?_, fun f m member leads => ?_, fun f hf => ?_, ?_⟩
  · obtain ⟨g, hg, e⟩ := exists_same same hf
    simpa only [Problem.ideal, InIdeal, FreeOf, e] using basis.members g hg
  · obtain ⟨g, hg, rest⟩ := basis.groebner f m member leads
    obtain ⟨k, hk, e⟩ := exists_same same.symm hg
    exact ⟨k, hk, by simpa only [Leads, e] using rest⟩
  · obtain ⟨g, hg, e⟩ := exists_same same hf
    simpa only [Leads, e] using basis.monic g hg
  · -- `Spares`, said of the coefficients alone.
    let spares (u v : Monomial n → K) := ∀ a m,
      (u a ≠ 0 ∧ ∀ b, u b ≠ 0 → b = a ∨ Less own.order b a) → v m ≠ 0 → ¬Divides a m
    have apart : (G.map coeff).Pairwise fun u v => spares u v ∧ spares v u :=
      List.pairwise_map.2 basis.reduced
    have moved := same.symm.pairwise apart And.symm
    rw [List.pairwise_map] at moved
    exact moved

end Proved
