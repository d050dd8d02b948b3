#!/bin/sh
# prebuildify can only drive node-gyp. This stands in for it: it drops node-gyp's arguments and has
# cmake-js compile, which leaves the addon in build/Release where prebuildify looks for it.
exec cmake-js compile --log-level warn
