# One CouchDB node for Hereabouts, reachable from this machine only:
#
#   COUCHDB_PASSWORD=... docker compose -f couchdb/compose.yaml up -d
#   COUCHDB_URL=http://admin:...@127.0.0.1:5984/mytown hereabouts start
services:
  couchdb:
    image: couchdb:3.4
    restart: unless-stopped
    environment:
      COUCHDB_USER: admin
      COUCHDB_PASSWORD: ${COUCHDB_PASSWORD:?Set COUCHDB_PASSWORD}
    ports:
      - 127.0.0.1:5984:5984
    volumes:
      - data:/opt/couchdb/data
      - ./hereabouts.ini:/hereabouts.ini:ro
    # The image takes ownership of its settings files, so it gets a copy.
    entrypoint:
      - tini
      - --
      - sh
      - -c
      - cp /hereabouts.ini /opt/couchdb/etc/default.d/ && exec /docker-entrypoint.sh /opt/couchdb/bin/couchdb
    ulimits:
      nofile: 65536

volumes:
  data:
