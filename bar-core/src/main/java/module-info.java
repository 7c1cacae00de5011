/**
 * The bar with no toolkit: its Lua API, signal bus, providers and compositor clients. The only API is that for providers.
 *
 * @uses dev.livery.bar.spi.Provider for the signals {@code data.*}
 */
module dev.livery.bar {
    requires dev.livery.base;
    requires transitive dev.livery.theme;
    requires dev.livery.dbus;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.jr.ob;
    requires org.glavo.png;
    requires org.luaj;
    requires party.iroiro.luajava;
    requires static org.jspecify;

    exports dev.livery.bar.spi;
    exports dev.livery.bar.internal.compositor to
            dev.livery.bar.gtk;
    exports dev.livery.bar.internal.compositor.model to
            dev.livery.bar.gtk;
    exports dev.livery.bar.internal.config to
            dev.livery.bar.gtk,
            dev.livery.cli;
    exports dev.livery.bar.internal.control to
            dev.livery.cli;
    exports dev.livery.bar.internal.engine to
            dev.livery.cli;
    exports dev.livery.bar.internal.format to
            dev.livery.bar.gtk;
    exports dev.livery.bar.internal.frontend to
            dev.livery.bar.gtk,
            dev.livery.cli;
    exports dev.livery.bar.internal.loop to
            dev.livery.bar.gtk,
            dev.livery.cli;
    exports dev.livery.bar.internal.run to
            dev.livery.cli;
    exports dev.livery.bar.internal.script to
            dev.livery.bar.gtk;
    exports dev.livery.bar.internal.tray to
            dev.livery.bar.gtk;
    exports dev.livery.bar.internal.waybar to
            dev.livery.cli;

    uses dev.livery.bar.spi.Provider;
    uses dev.livery.bar.internal.frontend.Frontend;

    provides dev.livery.dbus.AbstractSockets with
            dev.livery.bar.internal.bus.LibcSockets;
    provides dev.livery.bar.spi.Provider with
            dev.livery.bar.internal.compositor.IdleProvider,
            dev.livery.bar.internal.compositor.KeyboardProvider,
            dev.livery.bar.internal.audio.AudioProvider,
            dev.livery.bar.internal.audio.MicrophoneProvider,
            dev.livery.bar.internal.bluetooth.BluetoothProvider,
            dev.livery.bar.internal.mpris.MprisProvider,
            dev.livery.bar.internal.compositor.CompositorProvider,
            dev.livery.bar.internal.notification.NotificationProvider,
            dev.livery.bar.internal.system.CpuProvider,
            dev.livery.bar.internal.system.CpuCoresProvider,
            dev.livery.bar.internal.system.CpuFrequencyProvider,
            dev.livery.bar.internal.system.LoadProvider,
            dev.livery.bar.internal.system.SwapProvider,
            dev.livery.bar.internal.system.AddressProvider,
            dev.livery.bar.internal.system.LockKeysProvider,
            dev.livery.bar.internal.power.PowerProfileProvider,
            dev.livery.bar.internal.power.PeripheralsProvider,
            dev.livery.bar.internal.privacy.PrivacyProvider,
            dev.livery.bar.internal.audio.AudioOutputsProvider,
            dev.livery.bar.internal.audio.AudioInputsProvider,
            dev.livery.bar.internal.system.NetworkProvider,
            dev.livery.bar.internal.system.DiskProvider,
            dev.livery.bar.internal.system.BatteryProvider,
            dev.livery.bar.internal.system.BacklightProvider,
            dev.livery.bar.internal.system.TemperatureProvider,
            dev.livery.bar.internal.system.MemoryProvider;
}
