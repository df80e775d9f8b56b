<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-poolbench">
    <comment>Poolbench workfile</comment>
    <comment xml:lang="ja">Poolbench ワークファイル</comment>
    <icon name="poolbench"/>
    <glob pattern="*.pool"/>
  </mime-type>
</mime-info>
