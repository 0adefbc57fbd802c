# It links nothing else of ours.
gbref_library(plain
  SOURCES
    buchberger.cpp cone.cpp division.cpp elimination.cpp generic.cpp ideal.cpp polynomial.cpp
    standard.cpp step.cpp
  LINKS gbref::gmp)
