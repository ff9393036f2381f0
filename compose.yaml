# Put HEOS_GRAPHQL_TOKEN=… into a file named .env beside this one, and run `docker compose up --detach`.
services:
  heos-graphql:
    build: .
    restart: unless-stopped
    # Discovery needs the host's network, which only Linux offers. Elsewhere, replace this line with the two below.
    network_mode: host
    # ports: ["4000:4000"]
    # command: ["--speaker", "SPEAKER_ADDRESS", "--public-url", "http://THIS_MACHINE:4000"]
    # Any other variable of the server can go there too. Set TZ there, since schedules take it as their time zone.
    env_file: .env
    environment:
      HEOS_GRAPHQL_TOKEN: ${HEOS_GRAPHQL_TOKEN:?Put a token into .env}
    volumes:
      - data:/data
    # Leaves time to put back a volume that an announcement or a fade has changed.
    stop_grace_period: 30s

volumes:
  data:
