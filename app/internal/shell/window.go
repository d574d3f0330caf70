package shell

// OpenWindow shows the window, which may be empty yet.
func (sh *Shell) OpenWindow() {
	sh.Window.SetFullScreen(false) // it is fitted first, for when the full screen is left
	sh.Window.Show()
}

// ShowWindow follows [Shell.OpenWindow]. It draws the first screen at once, and puts the window as it was last left, clear of the task bar.
func (sh *Shell) ShowWindow() {
	sh.Window.Show()
	sh.Fit(WindowSize(sh.Settings))
	if sh.Settings.FullScreen {
		sh.SetFullScreen(true)
	} else if sh.Settings.Maximised {
		sh.WindowFrame.SetMaximised(true)
	}
}

// SetScale gives the window one of the [Scales].
func (sh *Shell) SetScale(scale int) {
	sh.Settings.Scale, sh.Settings.FullScreen, sh.Settings.Maximised = scale, false, false
	sh.Window.SetFullScreen(false)
	sh.WindowFrame.SetMaximised(false)
	sh.Fit(WindowSize(sh.Settings))
}

// RememberWindow keeps in the settings whether the window fills the screen, and whether it is maximised.
func (sh *Shell) RememberWindow() {
	full := sh.Window.FullScreen()
	maximised, known := sh.WindowFrame.Maximised()
	if !known {
		maximised = sh.Settings.Maximised
	}
	if full != sh.Settings.FullScreen || maximised != sh.Settings.Maximised {
		sh.Settings.FullScreen, sh.Settings.Maximised = full, maximised
		sh.SaveSettings()
	}
}
