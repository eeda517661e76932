<?xml version="1.0" encoding="utf-8"?>
<!-- Written by scripts/native/artwork.ts -->
<resources>
    <integer-array name="alarm_vibration">
        <item>0</item>
        <item>180</item>
        <item>70</item>
        <item>180</item>
        <item>70</item>
        <item>180</item>
        <item>70</item>
        <item>850</item>
        <item>400</item>
        <item>180</item>
        <item>70</item>
        <item>180</item>
        <item>70</item>
        <item>180</item>
        <item>70</item>
        <item>850</item>
        <item>400</item>
    </integer-array>
</resources>
