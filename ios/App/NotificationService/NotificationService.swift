import JavaScriptCore
import UserNotifications

/// Has the background runner's script (src/runner) word each push and choose its loudness. Where
/// anything fails, iOS shows the push as the server sent it, and a severe alert is then loud.
class NotificationService: UNNotificationServiceExtension {

    private struct Answer: Decodable {
        let notifications: [Worded]
    }

    private struct Worded: Decodable {
        let id: Int
        let tag, title, body, href, loudness: String
    }

    override func didReceive(_ request: UNNotificationRequest, withContentHandler show: @escaping (UNNotificationContent) -> Void) {
        guard let payload = request.content.userInfo["payload"] as? String,
              let content = request.content.mutableCopy() as? UNMutableNotificationContent,
              let worded = judge(payload) else { return show(request.content) }

        content.title = worded.title
        content.subtitle = ""
        content.body = worded.body
        content.threadIdentifier = worded.tag
        content.userInfo["tag"] = worded.tag
        content.userInfo["href"] = worded.href

        switch worded.loudness {
        case "quiet":
            content.sound = nil
            content.interruptionLevel = .passive
        case "notice":
            content.sound = .default
            content.interruptionLevel = .active
        default:
            content.sound = UNNotificationSound(named: UNNotificationSoundName("alarm.wav"))
            content.interruptionLevel = .timeSensitive
        }

        // What the app or the runner has said of the same incident is now out of date.
        UNUserNotificationCenter.current().removeDeliveredNotifications(withIdentifiers: [String(worded.id)])
        show(content)
    }

    private func judge(_ payload: String) -> Worded? {
        // An extension lies in the app's PlugIns folder.
        let app = Bundle.main.bundleURL.deletingLastPathComponent().deletingLastPathComponent()
        guard let script = try? String(contentsOf: app.appendingPathComponent("public/runner.js"), encoding: .utf8),
              let name = Bundle.main.object(forInfoDictionaryKey: "AppGroup") as? String,
              let group = UserDefaults(suiteName: name),
              let context = JSContext() else { return nil }

        var answer: Data?
        let read: @convention(block) (String) -> String? = { group.string(forKey: $0) }
        let write: @convention(block) (String, String) -> Void = { group.set($1, forKey: $0) }
        let finish: @convention(block) (String) -> Void = { answer = Data($0.utf8) }
        context.setObject(read, forKeyedSubscript: "read" as NSString)
        context.setObject(write, forKeyedSubscript: "write" as NSString)
        context.setObject(finish, forKeyedSubscript: "finish" as NSString)
        context.setObject(payload, forKeyedSubscript: "payload" as NSString)

        // The script waits only for promises, and they settle before each call returns.
        context.evaluateScript("""
            var listeners = {};
            var addEventListener = (event, listener) => { listeners[event] = listener; };
            var CapacitorKV = { get: (key) => ({ value: read(key) }), set: write };
            """)
        context.evaluateScript(script)
        context.evaluateScript("""
            listeners.push(({ json }) => finish(json), () => {}, { json: JSON.stringify({ payload, isExtension: true }) });
            """)

        guard let json = answer else { return nil }
        return (try? JSONDecoder().decode(Answer.self, from: json))?.notifications.first
    }
}
