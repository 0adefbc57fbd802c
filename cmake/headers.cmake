# The headers as outside projects see them:
#   gbref/*.hpp       the API
#   gbref/detail/     the headers of ref/ and oracle/, which may change from one release to the next
#   any other path    that has ever been installed: a header that forwards
# The API and the forwards also include their layer's released header. Those under gbref/detail/
# never do, so there is no cycle.
function(gbref_lay_out_headers source destination)
  set(layer_of_engine ref/)
  set(layer_of_plain ref/plain/)
  set(layer_of_testing oracle/differential/)
  file(GLOB public RELATIVE ${source}/include ${source}/include/gbref/*.hpp)
  foreach(header IN LISTS public)
    get_filename_component(name ${header} NAME_WE)
    gbref_released_include("${layer_of_${name}}" released)
    gbref_copy_header(${source}/include/${header} ${destination}/${header} "${released}")
  endforeach()

  file(STRINGS ${source}/cmake/released_headers.txt lines REGEX "^[^#]")
  file(GLOB_RECURSE headers RELATIVE ${source} ${source}/ref/*.hpp ${source}/oracle/*.hpp)
  list(FILTER headers EXCLUDE REGEX "/tests/")
  foreach(header IN LISTS headers)
    gbref_copy_header(${source}/${header} ${destination}/gbref/detail/${header} "")
    if(NOT header MATCHES "/released/" AND NOT lines MATCHES "gbref/internal/${header}:")
      list(APPEND lines "gbref/internal/${header}: ${header}")
    endif()
  endforeach()

  foreach(line IN LISTS lines)
    string(REGEX MATCHALL "[^ :]+" homes "${line}")
    list(POP_FRONT homes path)
    if(NOT homes)
      set(homes ${path})
    endif()
    set(text "// This path is kept for older programs. New ones include <gbref/gbref.hpp>.\n#pragma once\n")
    foreach(home IN LISTS homes)
      string(APPEND text "#include \"gbref/detail/${home}\"\n")
    endforeach()
    list(GET homes 0 home)
    gbref_released_include(${home} released)
    gbref_write_if_changed(${destination}/${path} "${text}${released}")
  endforeach()
endfunction()

# The line that gives back the released names of the layer in which a header lies. By default that
# is gbref::oracle. The plain reference has lost no name, and must not need the engine.
function(gbref_released_include header result)
  if(header MATCHES "^ref/plain/")
    set(${result} "" PARENT_SCOPE)
    return()
  elseif(header MATCHES "^ref/")
    set(released ref/released/ref.hpp)
  elseif(header MATCHES "^oracle/differential/")
    set(released oracle/released/differential.hpp)
  else()
    set(released oracle/released/oracle.hpp)
  endif()
  set(${result} "#include \"gbref/detail/${released}\"\n" PARENT_SCOPE)
endfunction()

function(gbref_copy_header from to last_line)
  file(READ ${from} text)
  string(REGEX REPLACE "#include \"(ref|oracle)/" "#include \"gbref/detail/\\1/" text "${text}")
  gbref_write_if_changed(${to} "${text}${last_line}")
endfunction()

# So that configuring again compiles nothing again.
function(gbref_write_if_changed path text)
  if(EXISTS ${path})
    file(READ ${path} old)
  endif()
  if(NOT "${old}" STREQUAL "${text}")
    file(WRITE ${path} "${text}")
  endif()
endfunction()

# cmake -DSOURCE=… -DDESTINATION=… -P headers.cmake
if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
  gbref_lay_out_headers(${SOURCE} ${DESTINATION})
endif()
