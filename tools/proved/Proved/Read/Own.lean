import Proved.Read.Problem
/-! The user's own file: a problem, a fixture, or another certificate. -/
namespace Proved
open Json

def problemKeys := ["characteristic", "variables", "order", "eliminate", "generators"]

def certificateKeys := ["version", "problem", "basis", "full_basis", "cofactors"]

/-- Those after `basis` have no bearing on it, and are not read. -/
def fixtureKeys := ["version", "problem", "basis", "id", "source", "note", "tags", "other", "walks",
  "claims", "divisions", "normal_forms", "queries", "weights", "cones", "fan", "region", "preorder",
  "neighbours"]

def ownProblem (file : Json) : Read Json := do
  if (file.find? "problem").isSome then
    if (file.find? "cofactors").isSome then
      file.onlyKeys certificateKeys
      discard (file.field "version" readVersion)
    else
      file.onlyKeys fixtureKeys
      let version ← file.field "version" integer (some 1)
      expect (version = 1) "version: this checker reads fixtures of version 1"
  let problem := (file.find? "problem").getD file
  problem.onlyKeys ("start" :: "grading" :: problemKeys)
  return problem

end Proved
