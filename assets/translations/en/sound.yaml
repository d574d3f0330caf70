sound.lost: The sound is lost. Every sound still appears as a caption. Check the headphones or speakers; the program reconnects by itself.
sound.lost-in-exam: The sound is lost, so the exam is paused. Wait until it is back, or drive on with the captions.
sound.back: The sound is back.
sound.lost.title: No sound
sound.running-noise: "Running noise and key clicks: ${percent} %"
