package preferences

type KeyCatcher = keyCatcher
