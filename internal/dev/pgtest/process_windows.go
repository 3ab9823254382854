package pgtest

import "syscall"

// processAttributes has nothing to set: Windows has no root to step down from.
func (*account) processAttributes() *syscall.SysProcAttr { return nil }
