package store

// papersSchema has the tables of homework and exams. They refer to groups and runs with ON DELETE CASCADE, and hold
// no member's name or id, so that merging and deleting members need not know them. What is handed in goes to hand_ins.
const papersSchema = ``
