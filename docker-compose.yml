# vext on PostgreSQL and Redis. Put VEXT_SECRET_KEY and POSTGRES_PASSWORD in a file called .env, then:
#   docker compose up --build --detach
#   docker compose exec web python -m vext.manage create_organisation "FIRM" EMAIL "YOUR NAME"

x-vext: &vext
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://vext@postgres/vext
    # Outside the URL, where some characters would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it to a long random text}
    CELERY_BROKER_URL: redis://redis:6379/0
    VEXT_SECRET_KEY: ${VEXT_SECRET_KEY:?set it to a long random text}
    VEXT_ALLOWED_HOSTS: ${VEXT_ALLOWED_HOSTS:-localhost,127.0.0.1}
    VEXT_HTTPS: ${VEXT_HTTPS:-false}
    VEXT_EMAIL_URL: ${VEXT_EMAIL_URL:-}
    VEXT_EMAIL_FROM: ${VEXT_EMAIL_FROM:-}
  volumes:
    - files:/data
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  web:
    <<: *vext
    # On loopback: put a proxy that ends TLS in front, and set VEXT_HTTPS.
    ports:
      - 127.0.0.1:${VEXT_PORT:-8000}:8000

  worker:
    <<: *vext
    # The web service migrates the database; this waits for it.
    command:
      - sh
      - -c
      - until python -m vext.manage migrate --check; do sleep 2; done; exec celery -A vext.celery worker --concurrency=2

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: vext
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to a long random text}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: the server that sets up a new database answers on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=vext]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

volumes:
  database:
  files:
