<?xml version="1.0" encoding="UTF-8"?>
<FFSignatureFile xmlns="http://www.nationalarchives.gov.uk/pronom/SignatureFile" Version="1303752728" DateCreated="1970-01-01T00:00:00">
 <InternalSignatureCollection>
  <InternalSignature ID="923227904" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[7B 09 0A 0D 20 EF][22 09 0A 0D 20 7B BB]</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="2000000000">
     <Sequence>226B696C6E22</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0E3075</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>226B696C6E22</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:3A]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>22636F6E6522</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:3A]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
  <InternalSignature ID="923227905" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="1">
     <Sequence>[00 FE]</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[7B 09 0A 0D 20 FF 00 FE][00 FE 7B 09 0A 0D 20 FF][22 09 0A 0D 20 7B 00 FE][00 22 09 0A 0D 20 7B FF]</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="7">
     <Sequence>[7B 09:20]00[22 7B 09:20 00]</Sequence>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20 00]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D00[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007D00[00:20]00[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]00[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00[00:20]00000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D000000[00:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D000000[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D000000[00:20]000000[00:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]000000[09:20]000000[00:20]000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000000000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000007D000000[00:20]000000[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]000000[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">000000[00:20]0000000000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4EC370</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>2200</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6B0069006C006E0022</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00006B000000690000006C0000006E00000022</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">00[09:20]003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]00[09:3A]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">0000003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">000000[09:20]0000003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]000000[09:3A]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence>
    <SubSequence Position="1" SubSeqMinOffset="0">
     <Sequence>2200</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">63006F006E00650022</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0000630000006F0000006E0000006500000022</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">00[09:20]003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">00[09:20]00[09:20]00[09:3A]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">0000003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">000000[09:20]0000003A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">000000[09:20]000000[09:20]000000[09:3A]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
 </InternalSignatureCollection>
 <FileFormatCollection>
  <FileFormat ID="3606359" Name="JSONID2PRONOM Conversion" PUID="jsonid2pronom/1" MIMEType="application/json">
   <InternalSignatureID>923227904</InternalSignatureID>
   <InternalSignatureID>923227905</InternalSignatureID>
  </FileFormat>
 </FileFormatCollection>
</FFSignatureFile>
