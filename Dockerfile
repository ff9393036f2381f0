# Any Debian image with Node 20.19 or later will do.
ARG BASE=node:24-slim

FROM ${BASE} AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

# The bundle needs no node_modules.
FROM ${BASE}
# For spoken announcements.
RUN apt-get update && apt-get install --yes --no-install-recommends espeak-ng && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /source/package.json /source/LICENSE ./
COPY --from=build /source/dist dist
RUN ln -s /app/dist/cli.js /usr/local/bin/heos-graphql && install -d -o 1000 -g 1000 /data

# On this address the server starts only with a token, or with --no-auth.
ENV HEOS_GRAPHQL_BIND=0.0.0.0 HEOS_GRAPHQL_PORT=4000 HEOS_GRAPHQL_DATA_DIR=/data
USER 1000:1000
VOLUME /data
EXPOSE 4000
# Not /readyz: a restart does not bring a speaker back.
HEALTHCHECK --interval=30s --timeout=10s --start-period=20s \
  CMD ["node", "-e", "http.get(`http://127.0.0.1:${process.env.HEOS_GRAPHQL_PORT.trim()}/healthz`, (r) => process.exit(r.statusCode === 200 ? 0 : 1))"]
ENTRYPOINT ["heos-graphql"]
