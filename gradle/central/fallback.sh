# Sourced by gradlew. Hands the build to ./gradle beside this file when the pinned distribution cannot be had.

distribution_url=$(sed -n 's/\\//g; s/^distributionUrl=//p' "$APP_HOME/gradle/wrapper/gradle-wrapper.properties")
distribution=$(basename "$distribution_url" .zip)

distribution_is_installed() {
  ls "${GRADLE_USER_HOME:-$HOME/.gradle}/wrapper/dists/$distribution"/*/"$distribution.zip.ok" >/dev/null 2>&1
}

# With neither tool there is no quick way to tell, so the wrapper gets to try.
distribution_is_reachable() {
  if command -v curl >/dev/null; then
    curl --silent --fail --head --location --connect-timeout 3 --max-time 8 "$distribution_url" >/dev/null
  elif command -v wget >/dev/null; then
    wget --quiet --spider --tries=1 --timeout=3 "$distribution_url"
  fi
}

if [ "${GRADLE_FROM_CENTRAL:-}" = 1 ]; then
  exec "$APP_HOME/gradle/central/gradle" "$@"
elif ! distribution_is_installed && ! distribution_is_reachable; then
  echo "Cannot download $distribution, so Gradle runs from Maven Central (GRADLE_FROM_CENTRAL=1 skips the attempt)." >&2
  exec "$APP_HOME/gradle/central/gradle" "$@"
fi
