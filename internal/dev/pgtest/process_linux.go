package pgtest

import "syscall"

// processAttributes runs a program as the account, and has the kernel end it
// with its parent: a test that panics or times out runs no clean-up.
func (a *account) processAttributes() *syscall.SysProcAttr {
	attributes := &syscall.SysProcAttr{Pdeathsig: syscall.SIGQUIT}
	if a != nil {
		attributes.Credential = &syscall.Credential{Uid: uint32(a.uid), Gid: uint32(a.gid)}
	}
	return attributes
}
