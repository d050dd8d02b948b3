// `cpu()`, `configure()` and the variables of `process.env`. Their TypeScript side has checked
// types and ranges.
#include "core/settings/settings.hpp"

#include <algorithm>
#include <mutex>

#include "blis/kernels/gemm.hpp"
#include "core/error.hpp"
#include "core/settings/environment.hpp"
#include "node/addon.hpp"
#include "node/errors.hpp"

namespace aocl::node {
namespace {

template <class Names, class Enum>
std::string name_of(const Names& names, Enum value) {
  return std::string(names[static_cast<std::size_t>(value)]);
}

Napi::Array to_array(Napi::Env env, const std::vector<std::string>& strings) {
  Napi::Array array = Napi::Array::New(env);
  for (const std::string& each : strings) array[array.Length()] = each;
  return array;
}

void describe_hardware(Napi::Object info, const Cpu& cpu) {
  const Napi::Env env = info.Env();
  info["name"] = cpu.name;
  info["vendor"] = cpu.vendor;
  info["family"] = cpu.family;
  info["model"] = cpu.model;

  Napi::Object features = Napi::Object::New(env);
  features["avx2"] = cpu.features.avx2;
  features["fma"] = cpu.features.fma;
  features["avx512"] = cpu.features.avx512;
  info["features"] = features;

  Napi::Object caches = Napi::Object::New(env);
  caches["l1"] = cpu.caches.l1;
  caches["l2"] = cpu.caches.l2;
  caches["l3"] = cpu.caches.l3;
  info["caches"] = caches;

  std::vector<std::string> targets;
  for (std::size_t target = 0; target < target_names.size(); ++target) {
    if (cpu.supports(static_cast<Target>(target))) targets.push_back(name_of(target_names, target));
  }
  info["targets"] = to_array(env, targets);
}

void describe_settings(Napi::Object info, const Settings& now) {
  info["target"] = name_of(target_names, now.target);
  info["profile"] = std::string(now.profile->name);
  info["instance"] = name_of(instance_names, now.instance);
  info["threads"] = now.threads;
  const auto or_null = [env = info.Env()](std::optional<int> number) {
    return number ? Napi::Number::New(env, *number) : env.Null();
  };
  info["panelWidth"] = or_null(now.panel_width);
  info["strassenFrom"] = or_null(now.strassen_from);
  info["tuning"] = now.tuning ? Napi::String::New(info.Env(), *now.tuning) : info.Env().Null();

  Napi::Object table = Napi::Object::New(info.Env());
  for (std::size_t dtype = 0; dtype < dtype_count; ++dtype) {
    Napi::Object sizes = Napi::Object::New(info.Env());
    for (const auto& [name, field] : block_fields) sizes[name] = now.blocks[dtype].*field;
    with_dtype(static_cast<DType>(dtype), [&]<class T>() {
      sizes["mr"] = blis::gemm_kernels<T>(now.target).tile_rows;
      sizes["nr"] = blis::gemm_kernels<T>(now.target).tile_cols;
    });
    table[dtype_names[dtype]] = sizes;
  }
  info["blockSizes"] = table;
}

Napi::Value cpu(const Napi::CallbackInfo& call) {
  const Napi::Object info = Napi::Object::New(call.Env());
  describe_hardware(info, host_cpu());
  describe_settings(info, settings());
  return info;
}

/// `undefined` leaves a choice as it is, and `null` withdraws it.
template <class Choice, class Read>
void update(Choice& choice, Napi::Value value, const Read& read) {
  if (value.IsNull()) {
    choice = Choice{};
  } else if (!value.IsUndefined()) {
    choice = read(value);
  }
}

auto clamped_to(Index most) {
  return [=](Napi::Value value) {
    return static_cast<int>(std::clamp<Index>(value.As<Napi::Number>().Int64Value(), 1, most));
  };
}

auto parsed_by(auto parse) {
  return [=](Napi::Value value) { return parse(value.As<Napi::String>().Utf8Value()); };
}

void update_choices(Choices& chosen, Napi::Object options) {
  update(chosen.threads, options["threads"], clamped_to(max_threads));
  update(chosen.panel_width, options["panelWidth"], clamped_to(max_panel_width));
  update(chosen.strassen_from, options["strassenFrom"], clamped_to(max_block_size));
  update(chosen.profile, options["profile"], parsed_by(parse_profile));
  update(chosen.instance, options["instance"], parsed_by(parse_instance));
  update(chosen.target, options["target"], parsed_by(parse_target));
  update(chosen.tuning, options["tuning"], parsed_by(load_tuning));
  update(chosen.blocks, options["blockSizes"], [&](Napi::Value table) {
    BlockTable blocks = chosen.blocks;
    for (std::size_t dtype = 0; dtype < dtype_count; ++dtype) {
      update(blocks[dtype], table.As<Napi::Object>()[dtype_names[dtype]], [&](Napi::Value given) {
        BlockSizes sizes = blocks[dtype];
        for (const auto& [name, field] : block_fields) {
          update(sizes.*field, given.As<Napi::Object>()[name], clamped_to(max_block_size));
        }
        return sizes;
      });
    }
    return blocks;
  });
}

void configure_from(const Napi::CallbackInfo& call) {
  try {
    configure([&](Choices& chosen) { update_choices(chosen, call[0].As<Napi::Object>()); });
  } catch (...) {
    throw_to_javascript(call.Env(), "configure");
  }
}

/// The variables of each load are laid over those of other threads, and replace those of this
/// thread's earlier load, which under a test runner was another test file's. Gives the warnings.
std::vector<std::string> load_with(const Variables& variables) {
  struct Claim {
    std::string name, value;
    int thread;
  };
  static auto* const mutex = new std::mutex;
  static auto* const claims = new std::vector<Claim>;
  static int threads = 0;
  const std::lock_guard lock(*mutex);
  thread_local const int thread = ++threads;
  const auto in_force = [] {
    Variables all;
    for (const Claim& claim : *claims) all[claim.name] = claim.value;
    return all;
  };

  Variables before = in_force();
  std::vector<std::string> warnings;
  std::erase_if(*claims, [](const Claim& claim) { return claim.thread == thread; });
  Variables of_others = in_force();
  for (const auto& [name, value] : variables) {
    if (of_others[name] != value) claims->push_back({name, value, thread});
    if (threads > 1 && before[name] != value) {
      warnings.push_back(text(name, "=", value, " of this thread's process.env applies to every ",
                              "thread, because the settings belong to the whole process."));
    }
  }
  static const Environment* last = nullptr;
  const Environment& now = use_variables(in_force());
  // Not every AOCL_ variable is a setting.
  if (last != nullptr && last->choices == now.choices && last->binding == now.binding)
    warnings.clear();
  last = &now;
  warnings.insert(warnings.end(), now.warnings.begin(), now.warnings.end());
  return warnings;
}

/// ({ [name]: value }) => warnings
Napi::Value use_variables_from(const Napi::CallbackInfo& call) {
  Variables variables;
  for (const auto& [name, value] : call[0].As<Napi::Object>()) {
    variables[name.As<Napi::String>()] = value.AsValue().As<Napi::String>();
  }
  return to_array(call.Env(), load_with(variables));
}

}  // namespace

void export_settings(Napi::Object exports) {
  const Napi::Env env = exports.Env();
  exports["cpu"] = Napi::Function::New<cpu>(env);
  exports["configure"] = Napi::Function::New<configure_from>(env);
  exports["maxThreads"] = max_threads;
  exports["maxPanelWidth"] = max_panel_width;
  exports["maxBlockSize"] = max_block_size;
  exports["useVariables"] = Napi::Function::New<use_variables_from>(env);
}

}  // namespace aocl::node
