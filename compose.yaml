# Not tested: it was written on a machine without a Docker engine. See docs/hosting.md.
x-product: &product
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  env_file: .env
  environment:
    DATABASE_URL: postgresql://postgres:${POSTGRES_PASSWORD:?set it in .env}@database/postgres
  depends_on:
    database:
      condition: service_healthy

services:
  app:
    <<: *product
    command: ["smart-csv-import", "serve", "--no-worker"]
    ports: ["127.0.0.1:3000:3000"]
    healthcheck:
      test:
        [
          "CMD",
          "node",
          "-e",
          "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))",
        ]

  worker:
    <<: *product
    command: ["smart-csv-import", "worker"]

  database:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    command: postgres -c shared_buffers=1GB -c max_wal_size=2GB -c max_connections=200 -c log_min_messages=log -c log_min_error_statement=panic
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=postgres"]
      interval: 2s
      retries: 30

volumes:
  database:
