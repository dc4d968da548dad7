// Comparing languages, and judging answers.
#include "bindings/groups.hpp"
#include "bindings/handles.hpp"
#include "report/exercise.hpp"

namespace zipwood::bindings {

void bindExercises(DocumentClass& document) {
  document.method<&report::compare>("compare")
      .method<&report::ambiguity>("ambiguity")
      .method<&report::exercises>("exercises")
      .method<&report::judge>("judge");
}

}  // namespace zipwood::bindings
