# docs/deployment.md says what to put in .env.
name: blockworks

x-blockworks: &blockworks
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://blockworks:${POSTGRES_PASSWORD:?set it in .env}@postgres/blockworks
    REDIS_URL: redis://redis/0
    BLOCKWORKS_SECRET_KEY: ${BLOCKWORKS_SECRET_KEY:?set it in .env}
    BLOCKWORKS_HOSTS: ${BLOCKWORKS_HOSTS:-}
    BLOCKWORKS_NETWORK_URL: ${BLOCKWORKS_NETWORK_URL:-}
    BLOCKWORKS_TLS: ${BLOCKWORKS_TLS:-}
    BLOCKWORKS_PROXIES: ${BLOCKWORKS_PROXIES:-}
    BLOCKWORKS_GUESTS: ${BLOCKWORKS_GUESTS:-}
    BLOCKWORKS_GUEST_DAYS: ${BLOCKWORKS_GUEST_DAYS:-}
    BLOCKWORKS_SIGN_UP: ${BLOCKWORKS_SIGN_UP:-}
    BLOCKWORKS_TIME_ZONE: ${BLOCKWORKS_TIME_ZONE:-}
    BLOCKWORKS_LOG: ${BLOCKWORKS_LOG:-}

services:
  web:
    <<: *blockworks
    command: ["serve", "--host", "0.0.0.0", "--workers", "${WEB_WORKERS:-2}"]
    ports: ["${WEB_PORT:-8000}:8000"]
    volumes: ["data:/data"]
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  worker:
    <<: *blockworks
    command: ["worker"]
    healthcheck: { disable: true }
    depends_on:
      # The web service brings the database up to date.
      web: { condition: service_healthy }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: blockworks
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "blockworks"]
      interval: 3s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 3s
      retries: 20

volumes:
  data:
  postgres:
