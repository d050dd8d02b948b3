"""Evaluates the cases that oracle.ts writes to standard input, and prints their values or errors."""

import base64
import io
import json
import sys
import warnings

import numpy as np
import scipy


def decode(value):
    if isinstance(value, list):
        return tuple(decode(item) for item in value)
    if not isinstance(value, dict):
        return value
    ((kind, content),) = value.items()
    if kind == "float":
        return float(content)
    if kind == "int":
        return int(content)
    if kind == "complex":
        return complex(*decode(content))
    if kind == "bytes":
        return base64.b64decode(content)
    if kind == "dict":
        return {key: decode(item) for key, item in content}
    dtype = np.dtype(content["dtype"])
    if 0 in content["shape"]:
        return np.empty(content["shape"], dtype)
    memory = bytearray(base64.b64decode(content["data"]))
    strides = [stride * dtype.itemsize for stride in content["stride"]]
    return np.ndarray(content["shape"], dtype, memory, content["offset"] * dtype.itemsize, strides)


def encode(value):
    if isinstance(value, (str, bool, type(None))):
        return value
    if isinstance(value, bytes):
        return {"bytes": base64.b64encode(value).decode()}
    if isinstance(value, (np.ndarray, np.generic)):
        data = np.asarray(value).astype(value.dtype.newbyteorder("=")).tobytes()
        return {"array": {"dtype": value.dtype.name, "shape": value.shape, "data": encode(data)["bytes"]}}
    if isinstance(value, (int, float)):
        return {"float": json.dumps(value)}
    if isinstance(value, complex):
        return {"complex": encode([value.real, value.imag])}
    if isinstance(value, dict):
        return {"dict": [[key, encode(item)] for key, item in value.items()]}
    return [encode(item) for item in value]


def outcome(case, names):
    variables = {**names, **decode(case["variables"])}
    try:
        value = eval(case["python"], variables)
    except (NameError, SyntaxError, AttributeError):
        raise  # A mistake in the test must not pass for a refusal.
    except Exception as error:
        return {"error": {"name": type(error).__name__, "message": str(error)}}
    return encode(value)


warnings.simplefilter("ignore")
request = json.load(sys.stdin)
names = {"io": io, "np": np, "scipy": scipy}
exec(request["setup"], names)
json.dump([outcome(case, names) for case in request["cases"]], sys.stdout)
