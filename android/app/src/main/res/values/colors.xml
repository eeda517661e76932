<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="accent">#0b6660</color>
</resources>
