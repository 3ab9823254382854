// Package process runs the programs under measurement, each in an empty directory
// and an empty environment, so that no stray setting opens a port or skews a figure.
package process

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

const (
	stopGrace    = 10 * time.Second
	readyTimeout = time.Minute
	pollInterval = 20 * time.Millisecond
	logTail      = 2000
)

// Process is a running program. Its owner must call Stop.
type Process struct {
	name, dir string
	pid       int
	terminate context.CancelFunc
	exited    chan struct{}
	err       error
}

// Start starts a program, which is also stopped when ctx ends.
func Start(ctx context.Context, binary string, args ...string) (*Process, error) {
	path, err := exec.LookPath(binary)
	if err != nil {
		return nil, err
	}
	path, err = filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "kith-bench-")
	if err != nil {
		return nil, err
	}
	log, err := os.Create(filepath.Join(dir, "log"))
	if err != nil {
		_ = os.RemoveAll(dir)
		return nil, err
	}
	defer log.Close()

	ctx, terminate := context.WithCancel(ctx)
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.Dir, cmd.Env = dir, []string{"HOME=" + dir, "TMPDIR=" + dir}
	cmd.Stdout, cmd.Stderr = log, log
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	cmd.WaitDelay = stopGrace
	if err := cmd.Start(); err != nil {
		terminate()
		_ = os.RemoveAll(dir)
		return nil, err
	}
	p := &Process{name: filepath.Base(path), dir: dir, pid: cmd.Process.Pid, terminate: terminate, exited: make(chan struct{})}
	go func() {
		p.err = cmd.Wait()
		close(p.exited)
	}()
	return p, nil
}

// Run runs a program to its end. If it fails, the error quotes its output.
func Run(ctx context.Context, binary string, args ...string) error {
	p, err := Start(ctx, binary, args...)
	if err != nil {
		return err
	}
	defer p.Stop()
	<-p.exited
	if p.err != nil {
		return fmt.Errorf("%s: %w: %s", p.name, p.err, p.output())
	}
	return nil
}

// Await calls ready until it succeeds, the program exits or a minute has passed.
func (p *Process) Await(ready func() error) error {
	deadline := time.After(readyTimeout)
	for {
		err := ready()
		if err == nil {
			return nil
		}
		select {
		case <-p.exited:
			return fmt.Errorf("%s exited before it was ready (%s): %s", p.name, fmt.Sprint(p.err), p.output())
		case <-deadline:
			return fmt.Errorf("%s is not ready after %v: %w: %s", p.name, readyTimeout, err, p.output())
		case <-time.After(pollInterval):
		}
	}
}

// Stop asks the program to end, kills it if it lingers, and waits until it is gone.
func (p *Process) Stop() {
	p.terminate()
	<-p.exited
	_ = os.RemoveAll(p.dir)
}

// PeakMemory returns the most bytes that the program has had resident. It needs Linux.
func (p *Process) PeakMemory() (int64, error) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.pid))
	if err != nil {
		return 0, err
	}
	var kibibytes int64
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	_, err = fmt.Sscan(line, &kibibytes)
	return kibibytes << 10, err
}

func (p *Process) output() string {
	log, err := os.ReadFile(filepath.Join(p.dir, "log"))
	if err != nil {
		return err.Error()
	}
	return string(log[max(0, len(log)-logTail):])
}

// FreeAddrs returns n different loopback addresses that nothing listens on.
func FreeAddrs(n int) ([]string, error) {
	addrs := make([]string, n)
	for i := range addrs {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		if err != nil {
			return nil, err
		}
		// Held until all are chosen, so that none is chosen twice.
		defer listener.Close()
		addrs[i] = listener.Addr().String()
	}
	return addrs, nil
}
