# The default image is Ubuntu 20.04, whose Boost is too old.
FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
RUN apt-get update && apt-get install -y --no-install-recommends cmake ninja-build libboost-dev libgmp-dev libfmt-dev \
    libsimdjson-dev libpugixml-dev libgraphviz-dev robin-map-dev libutf8proc-dev zlib1g-dev
COPY . $SRC/outerdraw
WORKDIR $SRC/outerdraw
COPY .clusterfuzzlite/build.sh $SRC/
