package delay

import (
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// timer sleeps on a timer of the kernel's. On Linux, time.Sleep rounds up to whole
// milliseconds while the process is idle, which could double the delay.
type timer struct {
	fd   int
	file *os.File
}

func newTimer() (timer, error) {
	fd, err := unix.TimerfdCreate(unix.CLOCK_MONOTONIC, unix.TFD_NONBLOCK|unix.TFD_CLOEXEC)
	if err != nil {
		return timer{}, err
	}
	return timer{fd: fd, file: os.NewFile(uintptr(fd), "timer")}, nil
}

// sleep needs a positive duration, since zero would switch the timer off.
func (t timer) sleep(d time.Duration) error {
	if err := unix.TimerfdSettime(t.fd, 0, &unix.ItimerSpec{Value: unix.NsecToTimespec(int64(d))}, nil); err != nil {
		return err
	}
	var expirations [8]byte
	_, err := t.file.Read(expirations[:])
	return err
}

func (t timer) close() { _ = t.file.Close() }
