import Foundation

/// Joins the runner's key-value store, which is the app's own defaults, to the app group, which
/// is all that the notification service can read.
enum SharedStore {
    private static let sharedKeys = ["hereabouts.handover", "hereabouts.heard"]

    static func connect() {
        guard let name = Bundle.main.object(forInfoDictionaryKey: "AppGroup") as? String,
              let group = UserDefaults(suiteName: name) else { return }

        // The runner then also finds what the notification service has written.
        UserDefaults.standard.addSuite(named: name)

        NotificationCenter.default.addObserver(forName: UserDefaults.didChangeNotification, object: UserDefaults.standard, queue: nil) { _ in
            for key in sharedKeys {
                let value = UserDefaults.standard.string(forKey: key)
                if value == group.string(forKey: key) { continue }
                group.set(value, forKey: key)
                // The runner has just merged it in, and it must not outlive a sign-out.
                if key == "hereabouts.heard" { group.removeObject(forKey: "hereabouts.pushed") }
            }
        }
    }
}
