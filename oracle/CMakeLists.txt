gbref_library(oracle LINKS gbref_fan gbref_plain nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})

gbref_batch(oracle model
  format/files.cpp format/json.cpp format/plain_text.cpp format/print.cpp format/source.cpp
  format/terms.cpp
  model/fixture.cpp model/order_spec.cpp model/plain_methods.cpp model/plain_problem.cpp
  model/problem.cpp model/solve.cpp model/vocabulary.cpp
  parse/answers.cpp parse/characters.cpp parse/draft.cpp parse/expansion.cpp parse/expectations.cpp
  parse/fixture_file.cpp parse/names.cpp parse/polynomial.cpp)
gbref_batch(oracle judge
  render/layout.cpp render/picture.cpp render/trace.cpp render/walk_picture.cpp
  verify/certificate.cpp verify/confirm.cpp verify/faces.cpp verify/plain_reading.cpp verify/plain_side.cpp
  verify/plain_verdict.cpp verify/plain_walk.cpp verify/step_judge.cpp
  verify/verdict.cpp verify/walk_verdict.cpp verify/witness.cpp
  check/cross_check.cpp check/further.cpp check/statements.cpp)
gbref_batch(oracle cases
  cases/boundary.cpp cases/builder.cpp cases/crossed.cpp cases/degenerate.cpp cases/generate.cpp
  cases/ideals.cpp cases/large.cpp cases/probes.cpp cases/shrink.cpp cases/small.cpp
  cases/solutions.cpp cases/solved.cpp cases/structured.cpp cases/walks.cpp
  cases/wider/companions.cpp cases/wider/families.cpp cases/wider/unlucky.cpp)

file(GLOB operations CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} operations/*.cpp
  operations/forms/*.cpp)
gbref_batch(oracle operations ${operations})
file(GLOB solving CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} operations/solving/*.cpp)
gbref_batch(oracle solving ${solving})

# A batch of its own, so that only a program that calls it links it.
gbref_batch(oracle released released/oracle.cpp)

file(RELATIVE_PATH data_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/gbref)
target_compile_definitions(gbref_oracle_model PRIVATE GBREF_DATA_FROM_BIN="${data_from_bin}")
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/fixtures ${PROJECT_BINARY_DIR}/share/fixtures SYMBOLIC)

gbref_test(oracle_tests SOURCES verify/tests/verify_test.cpp LINKS gbref_oracle)

add_subdirectory(reader)
add_subdirectory(cases)
add_subdirectory(differential)
