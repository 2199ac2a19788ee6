# Build the jar first, then from the project's root: docker build -f docker/Dockerfile -t growthline .
FROM eclipse-temurin:17-jre

RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 growthline \
    && install -d -o growthline -m 700 /data
COPY src/web/target/growthline.jar /opt/growthline.jar

USER growthline
ENV GROWTHLINE_DATA_DIR=/data QUARKUS_HTTP_HOST=0.0.0.0
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD curl -fsS http://127.0.0.1:8080/q/health/ready || exit 1
ENTRYPOINT ["java", "-Xmx512m", "-jar", "/opt/growthline.jar"]
