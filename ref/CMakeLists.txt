# Outside the batch, so that only a program that calls them links them.
set(released released/bases.cpp released/members.cpp released/walks.cpp)
set_source_files_properties(${released} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

gbref_library(ref
  SOURCES
    algebra/accumulator.cpp algebra/budget.cpp algebra/field.cpp algebra/integer.cpp
    algebra/monomial.cpp algebra/monomial_table.cpp algebra/order.cpp algebra/polynomial.cpp
    algebra/vector.cpp algebra/word_prime.cpp
    groebner/basis.cpp groebner/buchberger.cpp groebner/completion.cpp groebner/division.cpp
    groebner/grading.cpp groebner/hilbert.cpp groebner/homogeneous.cpp groebner/monomial_index.cpp
    groebner/pairs.cpp groebner/powering.cpp groebner/textbook.cpp
    f4/exact_echelon.cpp f4/f4.cpp f4/matrix.cpp f4/row_block.cpp f4/word_echelon.cpp
    fglm/fglm.cpp fglm/lifting.cpp fglm/relations.cpp
    proof/derivation.cpp
    routes/automatic.cpp routes/direct.cpp routes/questions.cpp routes/two_ideals.cpp
    walk/carried_basis.cpp walk/degree_bound.cpp walk/elimination.cpp walk/generic.cpp
    walk/perturbed.cpp walk/preorder.cpp walk/standard.cpp walk/step.cpp walk/walk.cpp
    ideal/arithmetic.cpp ideal/grading.cpp ideal/leading.cpp ideal/section.cpp
    ${released}
  LINKS gbref::gmp)

gbref_batch(ref solve
  solve/descartes.cpp solve/hermite.cpp solve/image.cpp solve/parametrization.cpp solve/points.cpp
  solve/quotient_ring.cpp solve/radical.cpp solve/real.cpp solve/roots.cpp solve/univariate.cpp)

gbref_library(fan
  SOURCES fan/cone.cpp fan/fan.cpp fan/look_ahead.cpp
  LINKS gbref_ref gbref::cdd Threads::Threads)

gbref_test(ref_tests
  SOURCES
    algebra/tests/integer_test.cpp algebra/tests/order_test.cpp algebra/tests/polynomial_test.cpp
    groebner/tests/buchberger_test.cpp groebner/tests/division_test.cpp
    groebner/tests/monomial_index_test.cpp
    f4/tests/f4_test.cpp routes/tests/race_test.cpp
    walk/tests/walk_test.cpp fan/tests/fan_test.cpp
    solve/tests/solve_test.cpp
    released/tests/bases_test.cpp released/tests/walks_test.cpp
  LINKS gbref_fan)
