// The calls of @aocl/scalapack that concern ranks, and no matrix.
#include "core/error.hpp"
#include "node/addon.hpp"
#include "node/errors.hpp"
#include "scalapack/ranks/job.hpp"
#include "scalapack/ranks/launcher.hpp"

namespace aocl::node {
namespace {

template <auto body>
Napi::Value job_call(const Napi::CallbackInfo& info) {
  try {
    return body(info);
  } catch (...) {
    throw Napi::Error(info.Env(),
                      to_javascript(info.Env(), "@aocl/scalapack", std::current_exception()));
  }
}

Napi::Value job_has_launcher(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), scalapack::find_launcher().has_value());
}

Napi::Value job_descends_from_node(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), scalapack::descends_from_same_program());
}

Napi::Value job_world(const Napi::CallbackInfo& info) {
  const scalapack::Group& world = scalapack::world();
  const scalapack::Network& network = scalapack::network();
  auto facts = Napi::Object::New(info.Env());
  facts["rank"] = static_cast<double>(world.me);
  facts["size"] = static_cast<double>(world.size);
  facts["messages"] = static_cast<double>(network.messages);
  facts["bytes"] = static_cast<double>(network.bytes);
  if (network.mpi != nullptr) facts["mpi"] = network.mpi->name;
  return facts;
}

/// (rows, cols)
Napi::Value job_grid(const Napi::CallbackInfo& info) {
  const Index rows = info[0].ToNumber().Int32Value();
  const Index cols = info[1].ToNumber().Int32Value();
  if (rows < 1 || cols < 1 || rows * cols > scalapack::world().size)
    throw Error(ErrorCode::invalid_value, "there is no such grid");
  return Napi::Number::New(info.Env(), static_cast<double>(scalapack::make_grid(rows, cols)));
}

/// (ranks, call, error)
Napi::Value job_agree(const Napi::CallbackInfo& info) {
  const Index ranks = smaller(info[0].ToNumber().Uint32Value(), scalapack::world().size);
  const auto objection = scalapack::agree(ranks, info[1].ToString(), info[2].ToString());
  if (!objection) return info.Env().Undefined();
  auto found = Napi::Object::New(info.Env());
  found["rank"] = static_cast<double>(objection->rank);
  found["error"] = objection->error;
  return found;
}

Napi::Value job_leave(const Napi::CallbackInfo& info) {
  scalapack::leave_job(info[0].ToNumber().Int32Value());
  return info.Env().Undefined();
}

/// (reason)
Napi::Value job_abort(const Napi::CallbackInfo& info) {
  scalapack::abort_job(info[0].ToString().Utf8Value().c_str());
}

}  // namespace

void export_scalapack_job(Napi::Object exports) {
  const Napi::Env env = exports.Env();
  exports["ranksHaveLauncher"] = Napi::Function::New<job_call<job_has_launcher>>(env);
  exports["ranksDescendFromNode"] = Napi::Function::New<job_call<job_descends_from_node>>(env);
  exports["ranksWorld"] = Napi::Function::New<job_call<job_world>>(env);
  exports["ranksGrid"] = Napi::Function::New<job_call<job_grid>>(env);
  exports["ranksAgree"] = Napi::Function::New<job_call<job_agree>>(env);
  exports["ranksLeave"] = Napi::Function::New<job_call<job_leave>>(env);
  exports["ranksAbort"] = Napi::Function::New<job_call<job_abort>>(env);
}

}  // namespace aocl::node
