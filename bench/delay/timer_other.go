//go:build !linux

package delay

import "time"

// timer is Go's own, where the kernel offers nothing finer.
type timer struct{}

func newTimer() (timer, error) { return timer{}, nil }

func (timer) sleep(d time.Duration) error {
	time.Sleep(d)
	return nil
}

func (timer) close() {}
