#!/usr/bin/env bash
# Packages target/poolbench.jar for this system into target/packages.
# The runtime is cut from the JDK in JAVA_HOME, or else from the one on the path.
set -euo pipefail
umask 022
cd "$(dirname "$0")/.."
[[ -z ${JAVA_HOME:-} ]] || PATH=$(cd "$JAVA_HOME" && pwd)/bin:$PATH

jar=target/poolbench.jar
work=target/installer
out=target/packages
app=$work/app
runtime=$work/runtime

fail() {
  echo "$1" >&2
  exit 1
}

link_runtime() {
  local modules options='-XX:MaxRAMPercentage=75 -XX:-UsePerfData'
  modules=$(jdeps --multi-release 17 --ignore-missing-deps --print-module-deps $jar | tr -d '\r')
  # The JVM logs to standard output, where only results belong.
  options+=' -Xlog:disable'
  # From Java 24 on, JavaFX 21 draws a warning for its use of Unsafe.
  if java --sun-misc-unsafe-memory-access=allow -version 2>/dev/null; then
    options+=' --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED'
  fi
  jlink --add-modules "$modules,jdk.charsets,jdk.localedata" --include-locales=en,es,id,ja,zh \
    --add-options="$options" --strip-debug --no-header-files --no-man-pages --output $runtime
  # The second archive serves heaps above 32 GB.
  $runtime/bin/java -Xshare:dump -Xmx256m >/dev/null
  $runtime/bin/java -Xshare:dump -Xmx256m -XX:-UseCompressedOops >/dev/null
}

collect_licences() {
  local library name folder text
  mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
    -DincludeScope=runtime -Dmdep.stripClassifier -DoutputDirectory=$work/libraries
  for library in "$work"/libraries/*.jar; do
    name=$(basename "$library" .jar)
    folder=$app/licences/libraries/$name
    mkdir -p "$folder"
    # Status 11 says that a pattern matched nothing.
    unzip -qj "$library" 'META-INF/*LICENSE*' 'META-INF/*NOTICE*' -d "$folder" 2>/dev/null || [[ $? == 11 ]]
    text=$(awk -v library="${name%-[0-9]*}" '$1 == library { print $2 }' installer/licences/README.txt)
    if [[ $text ]]; then
      cp "installer/licences/$text" "$folder"
    elif ! compgen -G "$folder/LICENSE*" >/dev/null; then
      fail "$name has no licence in its jar. Add it to installer/licences/README.txt."
    fi
  done
  cp installer/licences/README.txt $app/licences
  cp LICENSE $app/licences/Poolbench.txt
  # Not named runtime: jpackage's launcher would take any such folder of the package for the real one.
  cp -RL $runtime/legal $app/licences/java
  cp $runtime/release $app/licences/java
  chmod -R u+w,go=rX $app/licences
}

# Records the classes that a typical run loads, for linux/archive-classes.
list_classes() {
  $runtime/bin/java -XX:DumpLoadedClassList=$app/classes.txt -jar $jar run \
    --data resources/org/poolbench/samples/grunfeld.csv -e 'genr rate = inv / capital' \
    -e 'ls(cx=r) inv c value capital' -e 'ls(cx=f, cov=cxcluster) inv c value capital' \
    -e "export $work/training.docx" -e "export $work/training.xlsx" \
    -e 'scat value inv' -e "export $work/training.png" >/dev/null
  # The window cannot be trained without a display, so all of Poolbench and JavaFX is added.
  unzip -Z1 $jar | grep -vE '/(jna|win|mac|d3d)/' |
    sed -nE 's#^((org/poolbench|javafx|com/sun)/.*)\.class$#\1#p' >>$app/classes.txt
}

package() {
  jpackage --name Poolbench --vendor 'The Poolbench authors' --description 'A workbench for panel data' \
    --copyright "$(grep '^Copyright' LICENSE | tr -d '\r')" \
    --input $app --main-jar poolbench.jar --runtime-image $runtime "$@"
}

package_linux() {
  local image=$work/Poolbench root=$work/debian/poolbench depends
  list_classes
  install installer/linux/{poolbench,archive-classes} $app
  package --type app-image --app-version "$version" --icon installer/icon.png --dest $work
  ln -s lib/app/poolbench $image/poolbench
  tar -czf "$out/poolbench-$version-linux-$(uname -m).tar.gz" --owner=0 --group=0 -C $work Poolbench

  # jpackage's own .deb registers its menu entry from a script that fails where there is no desktop.
  # Here the entry and the file type are plain files of the package.
  mkdir -p $root/{DEBIAN,opt,usr/bin,usr/share/doc/poolbench}
  cp -a $image $root/opt/poolbench
  ln -s /opt/poolbench/poolbench $root/usr/bin/poolbench
  ln -s /opt/poolbench/lib/app/licences $root/usr/share/doc/poolbench/licences
  install -m644 LICENSE $root/usr/share/doc/poolbench/copyright
  install -Dm644 installer/linux/poolbench.desktop -t $root/usr/share/applications
  install -Dm644 installer/linux/poolbench.xml -t $root/usr/share/mime/packages
  install -Dm644 installer/icon.svg $root/usr/share/icons/hicolor/scalable/apps/poolbench.svg
  install installer/linux/{postinst,prerm} $root/DEBIAN

  # What the runtime needs of the system differs from JDK to JDK. dpkg-shlibdeps insists on a debian/control.
  touch $work/debian/control
  depends=$(cd $work && dpkg-shlibdeps -O --ignore-missing-info -lruntime/lib -lruntime/lib/server \
    runtime/lib/server/libjvm.so runtime/lib/lib{zip,fontmanager,javajpeg,lcms}.so 2>shlibdeps.log) ||
    fail "dpkg-shlibdeps failed. See $work/shlibdeps.log."
  sed -e "s/@VERSION@/$version/; s/@ARCHITECTURE@/$(dpkg --print-architecture)/" \
    -e "s/@SIZE@/$(du -sk $root | cut -f1)/; s/@RUNTIME_DEPENDS@/${depends#*=}/" \
    installer/linux/control >$root/DEBIAN/control
  dpkg-deb --root-owner-group -Zgzip -z6 --build $root $out >/dev/null
}

package_windows() {
  local modules path
  # The command is a script, since JDK 17 would give a second launcher its own entry in the Start menu.
  cp installer/windows/poolbench.cmd $app
  # jpackage has no option for the path, so a component is added to the JDK's own WiX template.
  modules=$(dirname "$(command -v jpackage)")/../lib/modules
  jimage extract --dir $work/wix --include 'regex:.*/main\.wxs' "$modules"
  path='<Component Id="CommandPath" Guid="7d0c6a52-3b8e-4f19-9a64-c25e81f0b7d3" Directory="INSTALLDIR" KeyPath="yes">'
  path+='<Environment Id="CommandPath" Name="PATH" Value="[INSTALLDIR]app" Action="set" Part="last" System="yes"/>'
  sed "s|<ComponentGroupRef Id=\"Files\"/>|&$path</Component>|" \
    $work/wix/jdk.jpackage/jdk/jpackage/internal/resources/main.wxs >$work/wix/main.wxs
  grep -q CommandPath $work/wix/main.wxs || fail "This JDK's WiX template has no place for the path entry."
  package --type msi --app-version "$version" --icon installer/icon.ico --dest $out --resource-dir $work/wix \
    --file-associations installer/pool.properties \
    --win-menu --win-menu-group Poolbench --win-dir-chooser --win-upgrade-uuid 4e9b1f37-62ad-4c05-8d7e-93a5b0c8e21f
}

package_macos() {
  # jpackage refuses a version that starts with 0 on macOS, so the bundle's first number is one higher.
  package --type dmg --app-version "$((${version%%.*} + 1)).${version#*.}" --icon installer/icon.icns --dest $work \
    --file-associations installer/pool.properties --mac-package-identifier org.poolbench
  mv $work/Poolbench-*.dmg "$out/Poolbench-$version-$(uname -m).dmg"
}

case $(uname -s) in
  Linux) system=linux ;;
  Darwin) system=macos ;;
  MINGW* | MSYS*) system=windows ;;
  *) fail "There is no package for $(uname -s)." ;;
esac
[[ -f $jar ]] || fail "$jar is missing. Build it with: mvn package"
version=$(unzip -p $jar META-INF/MANIFEST.MF | sed -n 's/^Implementation-Version: \([0-9.]*\).*/\1/p')

rm -rf $work $out
mkdir -p $app $out
cp $jar $app
link_runtime
collect_licences
package_$system
ls $out/*
