gbref_library(differential LINKS gbref_oracle Threads::Threads)

if(NOT GBREF_RUNS_PROGRAMS)
  set(child process/no_child.cpp)
elseif(GBREF_POSIX_ONLY)
  set(child process/child.cpp process/keeper.cpp process/posix.cpp)
else()
  set(child process/child.cpp process/keeper.cpp process/linux.cpp)
endif()
gbref_batch(differential all
  ${child} process/interrupt.cpp process/process.cpp
  protocol/options.cpp protocol/protocol.cpp protocol/supports.cpp
  records/journal.cpp records/known_failures.cpp records/plan.cpp records/record.cpp
  causes/causes.cpp causes/needs.cpp causes/signature.cpp causes/traits.cpp causes/variations.cpp
  run/conversation.cpp run/experiments.cpp run/explaining.cpp run/judge.cpp run/runner.cpp
  run/selection.cpp run/session.cpp run/shrinking.cpp run/simplifying.cpp run/tags.cpp
  run/trial.cpp
  report/diff.cpp report/finding.cpp report/grouping.cpp report/html.cpp report/json.cpp
  report/junit.cpp report/render.cpp report/report.cpp report/rerun.cpp
  report/tally.cpp report/text.cpp
  peers/flint.cpp peers/giac.cpp peers/macaulay2.cpp peers/mathicgb.cpp peers/maxima.cpp
  peers/msolve.cpp peers/orders.cpp peers/peer.cpp peers/peer_query.cpp peers/singular.cpp
  peers/sympy.cpp
  native/julia.cpp native/macaulay2.cpp native/native.cpp native/python.cpp native/singular.cpp)
gbref_optimize_for_release_only(gbref_differential_all)

# A batch of its own, so that only a program that calls it links it.
gbref_batch(differential released
  ../released/convert.cpp ../released/records.cpp ../released/report.cpp ../released/session.cpp
  ../released/trial.cpp)
gbref_optimize_for_release_only(gbref_differential_released)

if(NOT GBREF_BUILD_TESTS)
  return()
endif()

add_library(gbref_faults STATIC tests/faults.cpp tests/faulty_walks.cpp tests/wider/faults.cpp)
target_link_libraries(gbref_faults PUBLIC gbref_differential)
target_compile_options(gbref_faults PRIVATE -O1)
gbref_compile(gbref_faults)
gbref_program(gbref-faulty SOURCES tests/faulty_main.cpp LINKS gbref_faults)

gbref_program(gbref-example-adapter
  SOURCES ${PROJECT_SOURCE_DIR}/tools/adapters/adapter.cpp LINKS gbref_oracle)
target_compile_options(gbref-example-adapter PRIVATE -O0)

gbref_test(differential_test
  SOURCES tests/commands_test.cpp tests/memory_test.cpp tests/process_test.cpp
    tests/runner_test.cpp tests/shrink_test.cpp causes/tests/signature_test.cpp
  LINKS gbref_differential NEEDS gbref gbref-faulty gbref-example-adapter)
target_compile_definitions(differential_test PRIVATE
  GBREF_POSIX_ONLY=$<BOOL:${GBREF_POSIX_ONLY}> GBREF_PYTHON="${GBREF_PYTHON}")
gbref_test(posix_test
  SOURCES tests/process_test.cpp process/child.cpp process/interrupt.cpp process/keeper.cpp
    process/posix.cpp process/process.cpp
  LINKS gbref::gmp LABELS uninstrumented)
target_compile_definitions(posix_test PRIVATE GBREF_POSIX_ONLY=1)
gbref_test(released_test SOURCES ../released/tests/round_trip_test.cpp
  LINKS gbref_differential NEEDS gbref)
gbref_test(faults_test SOURCES tests/faults_test.cpp LINKS gbref_faults NEEDS gbref-faulty)
gbref_test(wider_faults_test SOURCES tests/wider/faults_test.cpp LINKS gbref_faults
  NEEDS gbref-faulty LABELS unsanitized)
gbref_test(peers_test SOURCES tests/peer_checks.cpp tests/peers_test.cpp LINKS gbref_differential)
gbref_test(all_peers_test SOURCES tests/peer_checks.cpp tests/all_peers_test.cpp
  LINKS gbref_differential LABELS all-peers)

foreach(name after_a_finding causes options own_trial solving verdicts)
  add_test(NAME ${name} COMMAND ${GBREF_PYTHON} -B -m unittest test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tests)
  set_tests_properties(${name} PROPERTIES TIMEOUT 3000
    ENVIRONMENT "GBREF_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tools/tests:../run/tests")
endforeach()
add_test(NAME editions COMMAND ${GBREF_PYTHON} -B -m unittest test_editions
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tests/wider)
set_tests_properties(editions PROPERTIES LABELS unsanitized
  ENVIRONMENT "GBREF_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tools/tests")
set_tests_properties(own_trial PROPERTIES LABELS uninstrumented)
set_tests_properties(differential_test faults_test own_trial PROPERTIES COST 1000)
# differential_test and faults_test take the same code through the sanitizers.
set_tests_properties(causes PROPERTIES LABELS unsanitized)
