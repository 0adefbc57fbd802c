// Each released path of the engine includes this, and so gives every name that it once gave.
#pragma once

#include <unordered_map>

#include "ref/released/bases.hpp"
#include "ref/released/walks.hpp"

// The names that have moved are now in these.
#include "ref/routes/automatic.hpp"
#include "ref/routes/questions.hpp"
#include "ref/routes/race.hpp"
#include "ref/routes/two_ideals.hpp"
