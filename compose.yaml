# See docs/operations.md. POSTGRES_PASSWORD and the settings come from a file named .env.
x-mechdrill: &mechdrill
  build: .
  restart: unless-stopped
  init: true
  environment:
    DATABASE_URL: postgres://mechdrill:${POSTGRES_PASSWORD:?set it to letters and digits}@postgres/mechdrill
    REDIS_URL: redis://redis:6379/0
    MECHDRILL_URL: ${MECHDRILL_URL:-}
    MECHDRILL_HOSTS: ${MECHDRILL_HOSTS:-}
    EMAIL_URL: ${EMAIL_URL:-}
    MECHDRILL_MAIL_FROM: ${MECHDRILL_MAIL_FROM:-}
    MECHDRILL_API_RATE: ${MECHDRILL_API_RATE:-}
    MECHDRILL_SECRET_KEY: ${MECHDRILL_SECRET_KEY:-}
    MECHDRILL_STORAGE: ${MECHDRILL_STORAGE:-}
    MECHDRILL_STALE_SECONDS: ${MECHDRILL_STALE_SECONDS:-}
    MECHDRILL_UPLOAD_SECONDS: ${MECHDRILL_UPLOAD_SECONDS:-}
  volumes: ["data:/data"]
  depends_on:
    postgres: {condition: service_healthy}

services:
  web:
    <<: *mechdrill
    command: mechdrill serve --host 0.0.0.0 --no-worker --processes ${WEB_PROCESSES:-2}
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      start_period: 60s
  worker:
    <<: *mechdrill
    command: mechdrill worker
  redis:
    image: redis:7-alpine
    command: ["redis-server", "--save", ""]
    restart: unless-stopped
  postgres:
    image: postgres:15-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: mechdrill
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to letters and digits}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "mechdrill"]
      interval: 5s

volumes:
  data:
  postgres:
