# A county's server: PostgreSQL, several workers, and Caddy for HTTPS. See docs/county.md.

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      MAYDAY_NAME: ${MAYDAY_NAME:?Set it in deploy/.env to the public name, such as mayday.example.org}
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    networks: [front]
    depends_on: [app]

  app:
    build: ..
    restart: unless-stopped
    environment:
      MAYDAY_DATABASE: postgresql://mayday@database/mayday
      # Apart from the URL, where some characters would need escaping.
      PGPASSWORD: ${MAYDAY_PASSWORD:?Set it in deploy/.env to a long random password}
      MAYDAY_URL: https://${MAYDAY_NAME}
      MAYDAY_BEHIND_PROXY: "1"
      MAYDAY_WORKERS: ${MAYDAY_WORKERS:-2}
    volumes:
      - data:/data
    networks: [front, back]
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: mayday
      POSTGRES_PASSWORD: ${MAYDAY_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    networks: [back]
    healthcheck:
      # Over TCP: while it sets itself up, the image runs a server that answers on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=mayday]
      interval: 5s
      retries: 12

networks:
  front:
  back:
    internal: true

volumes:
  certificates:
  data:
  database:
