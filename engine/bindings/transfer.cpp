// Packed transfer, by both algorithms.
#include "bindings/groups.hpp"
#include "bindings/handles.hpp"
#include "report/passes.hpp"
#include "report/transfer_elements.hpp"

namespace zipwood::bindings {

void bindTransfer(DocumentClass& document) {
  document.method<&report::runTransfer>("transfer").method<&report::runPasses>("passes");

  HandleClass<report::Transfer>("Transfer")
      .method<&report::Transfer::summary>("summary")
      .method<&report::Transfer::readings>("readings")
      .method<&report::Transfer::bestReadings>("bestReadings")
      .method<&report::Transfer::reading>("reading")
      .method<&report::elements>("elements")
      .method<&report::provenance>("provenance")
      .method<&report::dropped>("dropped")
      .method<&report::Transfer::nodes>("nodes")
      .method<&report::Transfer::text>("text");

  HandleClass<report::Passes>("Passes")
      .method<&report::Passes::summary>("summary")
      .method<&report::Passes::pass>("pass")
      .method<&report::Passes::target>("target")
      .method<&report::Passes::text>("text");
}

}  // namespace zipwood::bindings
