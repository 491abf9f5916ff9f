# hf with helm, for CI systems other than GitHub Actions:
#   docker build --tag hf . && docker run --rm --volume "$PWD:/project" hf diff --against main
FROM node:24-slim

RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates git openssh-client \
  && rm -rf /var/lib/apt/lists/* \
  # The mounted checkout belongs to another user, which git would otherwise refuse.
  && git config --system --add safe.directory '*'

COPY dist /opt/hf/dist
RUN ln -s /opt/hf/dist/cli/index.js /usr/local/bin/hf \
  && ln -s /opt/hf/dist/cli/index.js /usr/local/bin/helmfile

# Any of helm, kubectl, kustomize, sops and vals, each with an optional @version. hf verifies their checksums.
ARG TOOLS=helm
RUN HF_CACHE_HOME=/tmp/hf hf init $TOOLS > /tmp/tools \
  && while read -r _ path; do install "$path" /usr/local/bin/; done < /tmp/tools \
  && rm -rf /tmp/hf /tmp/tools

USER node
WORKDIR /project
ENTRYPOINT ["hf"]
