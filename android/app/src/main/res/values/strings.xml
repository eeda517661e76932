<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="channel_alarm">Emergency alerts where you are</string>
    <string name="channel_notice">Other alerts and news</string>
    <string name="channel_quiet">Alerts elsewhere</string>
    <string name="unread_push_title">There may be an alert for your area</string>
    <string name="unread_push_body">Open the app now to read it.</string>
    <string name="capacitor_background_geolocation_notification_channel_name">Location in use</string>
    <string name="capacitor_background_geolocation_notification_icon" translatable="false">drawable/ic_notification</string>
</resources>
