// Tests talk only to servers on loopback, which the machine's own proxy could not reach.
for (const name of Object.keys(process.env)) if (/^(?:https?|no)_proxy$/i.test(name)) delete process.env[name]
