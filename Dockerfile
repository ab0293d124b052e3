# Not tested: it was written on a machine without a Docker engine. See docs/hosting.md.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production SMART_CSV_HOST=0.0.0.0 SMART_CSV_STORAGE_PATH=/data
WORKDIR /opt/smart-csv-import
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/package.json ./
COPY --from=build /source/bin bin
COPY --from=build /source/prisma prisma
COPY --from=build /source/.models .models
COPY --from=build /source/dist dist
RUN ln -s "$PWD/bin/smart-csv-import.mjs" /usr/local/bin/smart-csv-import && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
CMD ["smart-csv-import", "serve"]
