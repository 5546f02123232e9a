<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE network SYSTEM "http://www.matsim.org/files/dtd/network_v2.dtd">
<network>
	<nodes>
		<node id="8101" x="0.0" y="0.0"/>
		<node id="8102" x="6000.0" y="0.0"/>
		<node id="8103" x="9500.0" y="0.0"/>
		<node id="8104" x="13000.0" y="0.0"/>
		<node id="8105" x="17000.0" y="0.0"/>
		<node id="8106" x="20000.0" y="0.0"/>
		<node id="8107" x="24000.0" y="0.0"/>
		<node id="9001" x="17000.0" y="4000.0"/>
	</nodes>
	<links>
		<link id="8101" from="8101" to="8101" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="8102" from="8102" to="8102" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="8103" from="8103" to="8103" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="8104" from="8104" to="8104" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="8105" from="8105" to="8105" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="8106" from="8106" to="8106" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="8107" from="8107" to="8107" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="9001" from="9001" to="9001" length="1.0" freespeed="100" capacity="100000" permlanes="1" modes="pt"/>
		<link id="railloop:8101&gt;8102:298s" from="8101" to="8102" length="6000.0" freespeed="20.100503" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8102&gt;8103:208s" from="8102" to="8103" length="3500.0" freespeed="16.786571" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8103&gt;8104:208s" from="8103" to="8104" length="3500.0" freespeed="16.786571" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8104&gt;8105:208s" from="8104" to="8105" length="4000.0" freespeed="19.184652" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8105&gt;8106:178s" from="8105" to="8106" length="3000.0" freespeed="16.806723" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8106&gt;8107:208s" from="8106" to="8107" length="4000.0" freespeed="19.184652" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8107&gt;8106:208s" from="8107" to="8106" length="4000.0" freespeed="19.184652" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8106&gt;8105:178s" from="8106" to="8105" length="3000.0" freespeed="16.806723" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8105&gt;8104:208s" from="8105" to="8104" length="4000.0" freespeed="19.184652" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8104&gt;8103:208s" from="8104" to="8103" length="3500.0" freespeed="16.786571" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8103&gt;8102:208s" from="8103" to="8102" length="3500.0" freespeed="16.786571" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8102&gt;8101:298s" from="8102" to="8101" length="6000.0" freespeed="20.100503" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8101&gt;8105:598s" from="8101" to="8105" length="17000.0" freespeed="28.404344" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8105&gt;8107:268s" from="8105" to="8107" length="7000.0" freespeed="26.070764" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8107&gt;8105:268s" from="8107" to="8105" length="7000.0" freespeed="26.070764" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8105&gt;8101:598s" from="8105" to="8101" length="17000.0" freespeed="28.404344" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:8105&gt;9001:598s" from="8105" to="9001" length="4000.0" freespeed="6.6833751" capacity="100000" permlanes="1" modes="railloop"/>
		<link id="railloop:9001&gt;8105:598s" from="9001" to="8105" length="4000.0" freespeed="6.6833751" capacity="100000" permlanes="1" modes="railloop"/>
	</links>
</network>
