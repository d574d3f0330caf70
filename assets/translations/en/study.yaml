store.full: "${file} cannot be written, because the disk is full. Make some room; what is stored stays safe."
store.read-only: "${file} cannot be written or opened, because the file or its folder is read-only or barred. Lift the protection, or choose another folder."
store.damaged: "${file} is damaged, or is not a database of this program. The file is left as it is. Replace it with a backup, or rename it to start afresh."
store.too-new: "${file} comes from a newer version of Bogenschnell. The file is left as it is; open it with the newer version."
store.busy: "${file} is held by another program. Close that, and try again."
store.no-export: "${file} is not an export from Bogenschnell, or is damaged. Nothing was taken in."
store.missing: "${file}: the file or its folder is missing."
store.other: "${file} cannot be used (${detail})."

exam.title: Exam run
